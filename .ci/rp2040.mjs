// Runs a flash image of the RP2040 example in rp2040js, works its knob, and prints the display's
// bus as a trace: node rp2040.mjs IMAGE KEY...
// Comments in the trace say when each key came, and when the glass is to be looked at.
import { readFileSync, writeFileSync } from 'node:fs';
import { ConsoleLogger, GPIOPinState, LogLevel, Simulator } from 'rp2040js';

// The wiring of docs/boards.md.
const PIN = { a: 2, b: 3, push: 4, select: 17, a0: 20, reset: 21 };
const VECTORS = 0x10000100;
const NS_A_CYCLE = 8;
const NS_A_MS = 1e6;
// The dashboard changes every half second, so the glass is looked at midway between two changes.
const FIRST_LOOK_MS = 1250;
const MS_A_KEY = 1500;
// A quick hand taps five times a second, and spins the knob by a click every 20 ms.
const MS_A_TAP = 200;
const SPIN = { clicks: 12, msAnEdge: 5 };
// The defaults of `Button`.
const DEBOUNCE_MS = 20;
const HOLD_MS = 500;

class Board {
  trace = [];
  #simulator = new Simulator();
  #chip = this.#simulator.rp2040;
  #clock = this.#simulator.clock;
  #loggedUntil = 0;

  // The emulator has no boot ROM, so the program starts at its own vector table.
  constructor(image) {
    const chip = this.#chip;
    chip.logger = new ConsoleLogger(LogLevel.Error, false);
    chip.flash.set(image);
    Object.assign(chip.core, {
      VTOR: VECTORS,
      SP: chip.readUint32(VECTORS),
      PC: chip.readUint32(VECTORS + 4) - 1,
    });
    for (const pin of [PIN.a, PIN.b, PIN.push]) this.drive(pin, true);
    chip.gpio[PIN.reset].addListener((state) => {
      if (state === GPIOPinState.Low) this.#record('R 0');
      if (state === GPIOPinState.High) this.#record('R 1');
    });
    this.#watch(chip.spi[0]);
  }

  // The pins count when a byte's last bit has left, as they do for the display.
  #watch(spi) {
    let byte;
    const lastBit = this.#clock.createAlarm(() => {
      if (this.#level(PIN.select) !== GPIOPinState.Low) throw new Error('a byte left unselected');
      const tag = this.#level(PIN.a0) === GPIOPinState.High ? 'D' : 'C';
      this.#record(`${tag} ${byte.toString(16)}`);
      spi.completeTransmit(0);
    });
    spi.onTransmit = (next) => {
      byte = next;
      lastBit.schedule(8e9 / spi.clockFrequency);
    };
  }

  #level(pin) {
    return this.#chip.gpio[pin].value;
  }

  #record(line) {
    const now = Math.floor(this.#clock.micros);
    if (now > this.#loggedUntil) this.trace.push(`W ${now - this.#loggedUntil}`);
    this.#loggedUntil = now;
    this.trace.push(line);
  }

  get ms() {
    return Math.round(this.#clock.nanos / NS_A_MS);
  }

  note(event, record = '') {
    this.#record(`${record}# at ${this.ms} ms: ${event}`);
  }

  drive(pin, high) {
    this.#chip.gpio[pin].setInputValue(high);
  }

  run(ms) {
    const { core } = this.#chip;
    const clock = this.#clock;
    const end = (this.ms + ms) * NS_A_MS;
    while (clock.nanos < end) {
      const left = end - clock.nanos;
      const asleep = () => Math.min(clock.nanosToNextAlarm || left, left);
      clock.tick(core.waiting ? asleep() : core.executeInstruction() * NS_A_CYCLE);
    }
  }
}

function turn(board, key, first, second, msAnEdge = 10) {
  for (const high of [false, true]) {
    for (const pin of [first, second]) {
      board.run(msAnEdge);
      board.drive(pin, high);
    }
  }
  board.note(key);
}

function press(board, ms) {
  board.drive(PIN.push, false);
  board.run(ms);
  board.drive(PIN.push, true);
  board.run(DEBOUNCE_MS);
  board.note('ok');
}

const GESTURES = {
  next: (board) => turn(board, 'next', PIN.a, PIN.b),
  previous: (board) => turn(board, 'previous', PIN.b, PIN.a),
  spin(board) {
    for (let i = 0; i < SPIN.clicks; i++) turn(board, 'next', PIN.a, PIN.b, SPIN.msAnEdge);
  },
  ok: (board) => press(board, 100),
  tap: (board) => press(board, 80),
  back(board) {
    board.drive(PIN.push, false);
    board.run(DEBOUNCE_MS + HOLD_MS);
    board.note('back');
    board.run(100);
    board.drive(PIN.push, true);
  },
};

const [image, ...keys] = process.argv.slice(2);
const board = new Board(readFileSync(image));
board.run(FIRST_LOOK_MS);
board.note('look', 'F ');
for (const key of keys) {
  const look = board.ms + (key === 'tap' ? MS_A_TAP : MS_A_KEY);
  GESTURES[key](board);
  board.run(look - board.ms);
  board.note('look', 'F ');
}
writeFileSync(process.stdout.fd, `${board.trace.join('\n')}\n`);
