import { Config, Context, Layer, Redacted } from "effect"
import { Client } from "pg"

export class DatabaseUrl extends Context.Tag("DatabaseUrl")<DatabaseUrl, Redacted.Redacted>() {}

// The message leaves the value out, because it holds a password.
export const postgresUrl = (name: string): Config.Config<Redacted.Redacted> =>
  Config.string().pipe(
    Config.validate({
      message: "Expected a URL such as postgres://user:password@host:5432/database",
      validation: (url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url),
    }),
    // The driver throws on a certificate file that it can't read, and on options that clash.
    Config.mapAttempt((url) => {
      new Client({ connectionString: url })
      return Redacted.make(url)
    }),
    Config.nested(name),
  )

export const DatabaseUrlLive = Layer.effect(DatabaseUrl, postgresUrl("DATABASE_URL"))
