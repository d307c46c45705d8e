import { HttpServerRequest } from "@effect/platform"
import { Boolean, Config, Effect, Option } from "effect"

type Request = HttpServerRequest.HttpServerRequest

const trustProxy = Config.boolean("TRUST_PROXY").pipe(Config.withDefault(false))

const peerOf = ({ remoteAddress }: Request) => Option.getOrElse(remoteAddress, () => "unknown")

// Azure's proxies send `192.0.2.1:51234` or `[2001:db8::1]:51234`, with a port for each connection.
const withoutPort = (entry: string) => entry.replace(/^([\d.]+):\d+$|^\[(.+)\](:\d+)?$/, "$1$2")

// A proxy appends its own peer, so only the last entry is its word. The others are the sender's.
const forwardedFor = (request: Request) =>
  withoutPort(request.headers["x-forwarded-for"]?.split(",").at(-1)?.trim() ?? peerOf(request))

/** Yields the function that tells who sent a request. */
export const clientAddresses: Config.Config<(request: Request) => string> = Config.map(
  trustProxy,
  Boolean.match({ onTrue: () => forwardedFor, onFalse: () => peerOf }),
)

const proxyHeaders = ["x-forwarded-for", "x-forwarded-proto", "x-real-ip", "forwarded"]

const isForwarded = ({ headers }: Request) => proxyHeaders.some((name) => name in headers)

/** Yields the step that warns, once, of a request from a proxy that isn't trusted. */
export const makeProxyWarning = Effect.gen(function* () {
  const trusted = yield* trustProxy
  const warnOnce = yield* Effect.once(
    Effect.logWarning(
      "A request came through a proxy, but TRUST_PROXY isn't set: all who use that proxy share " +
        "one limit on failed sign-ins, and can lock each other out",
    ),
  )
  return Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) =>
    Effect.when(warnOnce, () => !trusted && isForwarded(request)),
  )
})
