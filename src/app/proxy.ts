import { EnvHttpProxyAgent, fetch, type RequestInit } from "undici";
import type { ProxyConfig } from "./config.ts";

/** Node's own `fetch` ignores the proxy variables. Undefined where there is no proxy. */
export function proxiedFetch(proxy: ProxyConfig): ((url: string, init: RequestInit) => Promise<unknown>) | undefined {
  if (!proxy.httpProxy && !proxy.httpsProxy) return undefined;
  const dispatcher = new EnvHttpProxyAgent(proxy);
  return (url, init) => fetch(url, { ...init, dispatcher });
}
