/** The share of an installation's hourly requests that catching up and rechecks leave for new pushes. */
const RESERVE = 0.25;

/** When each installation may use GitHub's API again, as far as this instance has seen. */
export class RateLimits {
  readonly #blockedUntil = new Map<number, number>();
  readonly #lowUntil = new Map<number, number>();

  /** GitHub Enterprise Server may have no limit, and then sends none of these headers. */
  record(installationId: number, headers: Readonly<Record<string, unknown>>): void {
    const header = (name: string): number => Number(headers[`x-ratelimit-${name}`]);
    if (header("remaining") < header("limit") * RESERVE) this.#lowUntil.set(installationId, header("reset") * 1000);
  }

  /** GitHub has refused a request, and counts further ones against the app. */
  block(installationId: number, until: Date): void {
    this.#blockedUntil.set(installationId, until.getTime());
  }

  /** How long a job has to wait. Zero or less means that it can start. */
  waitMs(installationId: number, canWait: boolean): number {
    const low = canWait ? this.#lowUntil.get(installationId) : undefined;
    return Math.max(this.#blockedUntil.get(installationId) ?? 0, low || 0) - Date.now();
  }
}
