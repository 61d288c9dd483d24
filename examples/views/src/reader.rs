use dianzhen_widgets::{TextScroll, Ui};

const MANUAL: &str = "\
本仪表用于测量温度、湿度和压力，量程为-20至125°C，精度0.5%。
开机前，请确认电源（DC 12V）和探头已经接好；开机后预热3分钟，读数即可稳定。
按上、下键移动光标，按确定键进入，按返回键退出。详见《用户手册》第4章。
Lines break between hanzi, and English words stay whole. No line opens with a comma.
注意：请勿在雨中使用！";

pub(crate) fn view(ui: &mut Ui<'_>, scroll: &mut TextScroll) {
    if ui.area().size.height >= 5 * ui.font().height() {
        ui.title("使用说明");
    }
    ui.reader(MANUAL, scroll);
}
