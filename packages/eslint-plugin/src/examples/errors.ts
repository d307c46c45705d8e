import { breaches, correct, type Examples } from "./example.ts"

const error = ({
  name = "BillNotFoundError",
  tag = name,
  fields = "id: Schema.UUID, message: Schema.String",
  annotations = "HttpApiSchema.annotations({ status: 404 })",
}: Partial<Record<"name" | "tag" | "fields" | "annotations", string>>) =>
  `export class ${name} extends Schema.TaggedError<${name}>()("${tag}", { ${fields} }, ${annotations}) {}`

const failing = `${error({})}
declare const find: Effect.Effect<string, BillNotFoundError>
`

export const errors: Examples = {
  "4. errors are tagged, with a message and a status": [
    correct(error({ fields: "message: Schema.String, cause: Schema.optional(Schema.Defect)" })),
    correct(`const shared = { message: Schema.String }\n${error({ fields: "...shared" })}`),
    correct(`Effect.die(new Error("A bug"))`),
    ...breaches(
      "app/error-class",
      error({ name: "BillMissing" }),
      error({ tag: "Missing" }),
      error({ fields: "id: Schema.UUID" }),
      error({ fields: "message: Schema.String, cause: Schema.Defect" }),
    ),
    ...breaches(
      "app/error-status",
      error({ annotations: "" }),
      error({ annotations: "HttpApiSchema.annotations({})" }),
    ),
    ...breaches(
      "app/tagged-errors",
      `export class LateError extends Data.TaggedError("LateError") {}`,
      "export class LateError extends Error {}",
      `export class LateError extends Schema.TaggedClass<LateError>()("LateError", {}) {}`,
      `Effect.fail(new Error("Late"))`,
      `Effect.fail("Late")`,
    ),
  ],
  "5. one error per reason": [
    correct(error({})),
    ...breaches(
      "app/no-generic-error",
      error({ name: "NotFoundError" }),
      error({ name: "BadRequestError" }),
      "Effect.fail(new HttpApiError.NotFound())",
    ),
  ],
  "6. errors are handled by tag": [
    correct(`${failing}Effect.catchTag(find, "BillNotFoundError", () => Effect.void)`),
    correct(`${failing}Effect.catchAllDefect(find, Effect.logError)`),
    correct("Option.orElse(Option.none(), Option.none)"),
    ...breaches(
      "app/no-catch-all",
      "Effect.catchAll(Effect.void, Effect.die)",
      "Effect.void.pipe(Effect.catchAllCause(Effect.die))",
      "Effect.mapError(Effect.void, String)",
      "Effect.mapBoth(Effect.void, { onFailure: String, onSuccess: String })",
      "Effect.orElseSucceed(Effect.void, () => 1)",
      "Stream.catchAll(Stream.empty, Stream.die)",
      "Layer.orElse(Layer.empty, () => Layer.empty)",
    ),
  ],
  "a banned function is found under any name": breaches(
    "app/no-catch-all",
    `import { Effect as Fx } from "effect"; Fx.catchAll(Fx.die)`,
    `import * as Fx from "effect/Effect"; Fx.catchAll(Fx.die)`,
    `import * as All from "effect"; All.Effect.catchAll(All.Effect.die)`,
    `import { catchAll as recover, die } from "effect/Effect"; recover(die)`,
    `Effect["catchAll"](Effect.die)`,
    "const Fx = Effect; Fx.catchAll(Effect.die)",
    "const { catchAll: recover } = Effect; recover(Effect.die)",
  ),
  "7. no exceptions, promises or runs": [
    correct(`Effect.try(() => new URL("/"))`),
    correct(`const Effects = { runSync: () => 1 }; Effects.runSync()`),
    ...breaches("app/no-throw", `throw new Error("Late")`),
    ...breaches("app/no-try", `try { new URL("/") } catch { new URL("/", "file:") }`),
    ...breaches(
      "app/no-async",
      "Effect.promise(async () => Promise.resolve(1))",
      "await Promise.resolve(1)",
    ),
    ...breaches(
      "app/no-run",
      "Effect.runSync(Effect.void)",
      "Effect.void.pipe(Effect.runFork)",
      `import { NodeRuntime } from "@effect/platform-node"; NodeRuntime.runMain(Effect.void)`,
    ),
  ],
}
