const FIRST_CAPACITY = 1024;
/** Room for more than this is given up again, since few files need it. */
const LARGEST_KEPT = 1 << 18;
const EMPTY = new Int32Array();

/** A growable list of 32-bit integers, kept outside the JavaScript heap and reused from file to file. */
export class IntList {
  private values = new Int32Array(FIRST_CAPACITY);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new Int32Array(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  /** Returns the values and empties the list. */
  drain(): Int32Array {
    const values = this.length === 0 ? EMPTY : this.values.slice(0, this.length);
    if (this.length > LARGEST_KEPT) this.values = new Int32Array(FIRST_CAPACITY);
    this.length = 0;
    return values;
  }
}
