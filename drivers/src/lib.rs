//! ST75256, ST7565, ST7567 and SSD1309 drivers that send only what changed.
