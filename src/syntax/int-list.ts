/** A growable list of 32-bit integers, kept outside the JavaScript heap and reused from file to file. */
export class IntList {
  private values = new Int32Array(1024);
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
    const values = this.values.slice(0, this.length);
    this.length = 0;
    return values;
  }
}
