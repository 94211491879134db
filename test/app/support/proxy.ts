import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

/** A forward proxy on loopback that leads only to one server. `seen` has each request's method and target. */
export async function proxyTo(serverUrl) {
  const { hostname, port } = new URL(serverUrl);
  const seen = [];
  const server = createServer((incoming, response) => {
    const { method, url, headers } = incoming;
    seen.push(`${method} ${url}`);
    const { pathname, search } = new URL(url);
    const onReply = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    const outgoing = request({ hostname, port, method, headers, path: pathname + search }, onReply);
    incoming.pipe(outgoing).on("error", () => response.destroy());
  });
  server.on("connect", ({ url }, client) => {
    seen.push(`CONNECT ${url}`);
    const upstream = connect(Number(port), hostname, () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const socket of [client, upstream]) socket.on("error", () => (client.destroy(), upstream.destroy()));
    client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, seen };
}
