import { Config, Context, Layer, Redacted } from "effect"

export class DatabaseUrl extends Context.Tag("DatabaseUrl")<DatabaseUrl, Redacted.Redacted>() {}

// The message leaves the value out, because it holds a password.
export const postgresUrl = (name: string): Config.Config<Redacted.Redacted> =>
  Config.string(name).pipe(
    Config.validate({
      message: "Expected a URL such as postgres://user:password@host:5432/database",
      validation: (url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url),
    }),
    Config.map(Redacted.make),
  )

export const DatabaseUrlLive = Layer.effect(DatabaseUrl, postgresUrl("DATABASE_URL"))
