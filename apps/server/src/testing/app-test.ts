import { FetchHttpClient } from "@effect/platform"
import { ConfigProvider, Effect, Layer, Redacted } from "effect"
import { RecordTablesLive } from "../app-parts.ts"
import { AppLive } from "../app.ts"
import { PasswordHasher } from "../auth/sign-in/password-hasher.ts"
import { DatabaseUrl } from "../database/database-url.ts"
import { DatabaseTest } from "../database/testing/database-test.ts"
import { StaffRepo } from "../staff/staff-repo.ts"

type App = Layer.Layer<
  Layer.Layer.Success<typeof AppLive>,
  Layer.Layer.Error<typeof AppLive>,
  DatabaseUrl
>

const settingsFrom = (settings: Record<string, string>) =>
  Layer.unwrapEffect(
    Effect.map(DatabaseUrl, (url) => {
      const quiet = { PORT: "0", LOG_LEVEL: "Error", WEB_ROOT: "none" }
      const all = Object.entries({ ...quiet, ...settings, DATABASE_URL: Redacted.value(url) })
      return Layer.setConfigProvider(ConfigProvider.fromMap(new Map(all)))
    }),
  )

/** The whole server on a free port, with these settings and none from the environment. */
export const makeServerTest = (settings: Record<string, string>): App =>
  Layer.provide(Layer.fresh(AppLive), settingsFrom(settings))

/** An empty database, and what a test needs to reach it and a server. */
export const BackstageTest = Layer.mergeAll(
  StaffRepo.Default,
  PasswordHasher.Default,
  FetchHttpClient.layer,
  RecordTablesLive,
).pipe(Layer.provideMerge(DatabaseTest))

export const AppTest = Layer.provideMerge(makeServerTest({}), BackstageTest)
