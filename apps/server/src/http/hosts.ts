import { HttpServerRequest, HttpServerResponse, type Headers } from "@effect/platform"
import { Array, Config, Effect, identity } from "effect"
import { isIP } from "node:net"

const nameIn = (host: string) => host.toLowerCase().replace(/\.?(:\d*)?$/, "")

// Another site can point a name of its own at this server, but it can't be served from these.
const isAlwaysOurs = (name: string) =>
  name === "localhost" || isIP(name.replace(/^\[(.*)\]$/, "$1")) !== 0

export const allowedHosts: Config.Config<ReadonlyArray<string>> = Config.string().pipe(
  Config.map((list) => (list.match(/[^,\s]+/g) ?? []).map(nameIn)),
  Config.validate({
    message: "Expected host names with commas between them, such as app.example.com,intranet",
    validation: Array.every((name: string) => /^[\w.-]+$/.test(name) || isAlwaysOurs(name)),
  }),
  Config.nested("ALLOWED_HOSTS"),
  Config.withDefault([]),
)

/** Whether a request was sent to `localhost`, an IP address or one of these names. */
export const isSentToOneOf =
  (names: ReadonlyArray<string>) =>
  ({ host = "localhost" }: Headers.Headers): boolean =>
    names.includes(nameIn(host)) || isAlwaysOurs(nameIn(host))

type Guard = <E, R>(
  app: Effect.Effect<HttpServerResponse.HttpServerResponse, E, R>,
) => Effect.Effect<
  HttpServerResponse.HttpServerResponse,
  E,
  R | HttpServerRequest.HttpServerRequest
>

const refusal = HttpServerResponse.text("This host name isn't in the server's ALLOWED_HOSTS.", {
  status: 403,
})

/** Yields the middleware that serves only `ALLOWED_HOSTS`, when that is set. */
export const hostGuard: Config.Config<Guard> = Config.map(
  allowedHosts,
  Array.match({
    onEmpty: (): Guard => identity,
    onNonEmpty:
      (names): Guard =>
      (app) =>
        Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ headers }) =>
          Effect.if(isSentToOneOf(names)(headers), { onTrue: () => app, onFalse: () => refusal }),
        ),
  }),
)
