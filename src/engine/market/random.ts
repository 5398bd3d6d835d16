/** A repeatable stream of whole numbers: a Weyl sequence through MurmurHash3's finaliser. */
export class Random {
  constructor(private state: number) {}

  /** From 1 to `most`. */
  upTo(most: number): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return 1 + (((bits ^ (bits >>> 16)) >>> 0) % most);
  }
}
