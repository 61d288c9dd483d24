use std::process::Command;

use dianzhen_tools::{ByteOrder, ImageBuilder};

use crate::{images::image_art, rig::Folder};

fn read(source: impl AsRef<[u8]>, set: impl Fn(ImageBuilder) -> ImageBuilder) -> String {
    let folder = Folder::new();
    match set(ImageBuilder::new(folder.file("a.h", source))).build() {
        Ok(file) => image_art(&file).join(" "),
        Err(error) => error.to_string(),
    }
}

fn rows(builder: ImageBuilder) -> ImageBuilder {
    builder.order(ByteOrder::RowsMsb)
}

#[test]
fn every_byte_order_gives_the_same_picture() {
    // Two bits a dot, so that a picture of 5x5 is more than a byte each way.
    let expected = "#+..- ..... ..... ..... -....";
    let cases = [
        (ByteOrder::RowsMsb, "0xe0,0x40, 0,0, 0,0, 0,0, 0x40,0"),
        (ByteOrder::RowsLsb, "0x0b,1, 0,0, 0,0, 0,0, 1,0"),
        (ByteOrder::PagesMsb, "0xc0,0x80,0,0,0x40, 0x40,0,0,0,0"),
        (ByteOrder::PagesLsb, "3,2,0,0,1, 1,0,0,0,0"),
        (ByteOrder::ColumnsMsb, "0xc0,0x40, 0x80,0, 0,0, 0,0, 0x40,0"),
        (ByteOrder::ColumnsLsb, "3,1, 2,0, 0,0, 0,0, 1,0"),
        (ByteOrder::StripsMsb, "0xe0,0,0,0,0x40, 0x40,0,0,0,0"),
        (ByteOrder::StripsLsb, "0x0b,0,0,0,1, 1,0,0,0,0"),
    ];
    for (order, bytes) in cases {
        let source = format!("const uint8_t a[] = {{{bytes}}};");
        let set = |builder: ImageBuilder| builder.size(5, 5).order(order).bits(2).gray();
        assert_eq!(read(source, set), expected, "{order:?}");
    }
}

#[test]
fn c_is_read_in_all_its_spellings() {
    let utf16 = "\u{feff}char 图[] = {0xC0, 0x20};".encode_utf16();
    let sources: [&[u8]; 8] = [
        b"static const unsigned char PROGMEM a[] =\r\n{ B11000000,\r\n  0b00100000 };",
        b"uchar code a[2][1] = {{0XC0U}, {040},}; // {1, 2}",
        b"uint8_t a[N] __attribute__((aligned(4))) = {192, /* 7, */ 32};",
        b"// char old[] = {1};\rchar a[] = {0xc0, // 0x11,\r0x20};",
        b"#include \"a/*.h\"\nchar a[] = {0xc0, 0x20}; char *all[1] = {a};",
        b"/* \xcd\xbc\x95\x7d */ char a[] = {0xc0, 0x20};",
        b"{0xC0},\n{0x20},/*\"a.bmp\",0*/",
        &Vec::from_iter(utf16.flat_map(u16::to_be_bytes)),
    ];
    for source in sources {
        assert_eq!(read(source, |builder| rows(builder).size(3, 2)), "##. ..#");
    }
}

#[test]
fn an_xbm_needs_no_options() {
    let size = "#define my-icon_width 3\n#define my-icon_height 2\n#define my-icon_x_hot 1\n";
    for array in [
        "static unsigned char my-icon_bits[] = { 0x03, 0x04 };",
        "static short my-icon_bits[] = { 0x0003, 0xff04 };",
        "static char renamed_bits[] U8X8_PROGMEM = { 0x03, 0x04, };",
    ] {
        assert_eq!(read(format!("{size}{array}"), |builder| builder), "##. ..#");
    }
}

#[test]
fn one_of_several_arrays_or_frames_is_chosen() {
    let source =
        "// 'a', 3x1px\nchar a[] = {0x80};\n// 'b', 2x1px\nchar b[2][1] = {{0x80}, {0x40}};";
    assert_eq!(read(source, |builder| rows(builder).array("a")), "#..");
    assert_eq!(
        read(source, |builder| rows(builder).array("b").frame(1)),
        ".#"
    );
    assert!(read(source, rows).ends_with("with --array: a, b"));
    assert!(read(source, |builder| rows(builder).array("c")).contains("no array c, only: a, b"));
    assert!(read(source, |builder| rows(builder).array("b")).contains("one of 2 pictures"));
    assert!(read(source, |builder| rows(builder).array("b").frame(2)).contains("last frame is 1"));
}

#[test]
fn a_guess_is_printed_and_can_be_overridden() {
    let run = |source: &str, options: &str| {
        let folder = Folder::new();
        let output = Command::new(env!("CARGO_BIN_EXE_dianzhen"))
            .args(["image", "-o", "a.dzi"])
            .arg(folder.file("a.c", source))
            .args(options.split_whitespace())
            .current_dir(folder.path(""))
            .output()
            .unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        let guess = said
            .split("guessed ")
            .nth(1)
            .and_then(|rest| rest.lines().next());
        let art = image_art(&std::fs::read(folder.path("a.dzi")).expect(&said));
        format!("{}: {}", art.join(" "), guess.unwrap_or("no guess"))
    };
    let commented = "char a[] = {/*-- 宽度x高度=3x2 --*/ 0xc0, 0x20};";
    let defined = "#define A_WIDTH 3\n#define A_HEIGHT 2\nchar a_bmp[] = {0xc0, 0x20};";
    let header = "char a[3] = { /* 0X22,0X01,0X03,0X00,0X02,0X00, */ 0X01,0X01,0X02};";
    let inline = "char a[8] = { 0X50,0X01,0X00,0X03,0X00,0X02, 0X20,0XC0};";
    for (source, options, expected) in [
        (
            commented,
            "--order rows-msb",
            "##. ..#: --size 3x2 from a comment",
        ),
        (commented, "--order rows-msb --size 2x2", "## ..: no guess"),
        (
            defined,
            "--order rows-msb",
            "##. ..#: --size 3x2 from #define",
        ),
        (
            header,
            "",
            "##. ..#: --size 3x2 --order pages-lsb from Image2Lcd's header",
        ),
        (header, "--size 2x3 --order rows-lsb", "#. #. .#: no guess"),
        (
            inline,
            "--size 3x2",
            "##. ..#: --order rows-msb, mirrored, from Image2Lcd's header",
        ),
    ] {
        assert_eq!(run(source, options), expected);
    }
}

#[test]
fn an_array_that_cannot_be_read_names_the_cause() {
    let set = |builder| rows(builder).size(9, 1);
    for (source, cause) in [
        (
            "char a[] = {1, 2, 3};",
            "has 3 bytes, and 9x1 in rows-msb takes 2",
        ),
        ("char a[] = {1,\n0xg};", "line 2: \"0xg\" is not a number"),
        ("char a[] = {1, -2};", "\"-2\" is not a number"),
        ("char a[] = {1 * 2};", "\"*\" is not a number"),
        ("short a[] = {1, 0xf800};", "0xf800 is not a byte"),
        (
            "char a[] = {\n#if A\n1, 2\n#endif\n};",
            "line 2: the array holds a line for",
        ),
        (
            "\nchar a[] = {1, 2",
            "line 2: the array has no closing brace",
        ),
        (
            "int main() { return 0; }",
            "nor GIF, JPEG, PBM, XBM or a C array",
        ),
        ("P1 1 1 1", "are for C arrays"),
    ] {
        let said = read(source, set);
        assert!(said.contains(cause), "{said}");
    }
    let source = "char a[] = {1, 2};";
    assert!(read(source, rows).contains("array of 2 bytes: give its --size"));
    assert!(read(source, |builder| builder.size(8, 2)).contains("give --order, one of rows-msb"));
    assert!(read(source, |builder| set(builder).bits(3)).contains("not 3"));
    assert!(read(source, |builder| rows(builder).size(0, 2)).contains("0x2 pixels"));
}
