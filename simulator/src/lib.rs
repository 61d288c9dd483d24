//! Chip models, a desktop window and a test harness for dianzhen.
