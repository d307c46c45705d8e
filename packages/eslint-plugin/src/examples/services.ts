import { at, breaches, correct, type Examples } from "./example.ts"

const repo = `
class Repo extends Effect.Service<Repo>()("Repo", {
  accessors: true,
  sync: () => ({ count: Effect.fn("Repo.count")(() => Effect.succeed(1)) }),
}) {}`

const desk = (body: string, options = "accessors: true,") => `
export class Desk extends Effect.Service<Desk>()("Desk", {
  ${options}
  effect: Effect.gen(function* () { ${body} }),
}) {}`

const usesRepo = `const repo = yield* Repo
return { count: Effect.fn("Desk.count")(() => repo.count()) }`

export const services: Examples = {
  "1. services are Effect.Service classes with accessors": [
    correct(desk("return { size: 1 }")),
    correct(`export class Caller extends Context.Tag("Caller")<Caller, string>() {}`),
    ...breaches(
      "app/service-class",
      desk("return { size: 1 }", ""),
      desk("return { size: 1 }", "accessors: false,"),
      `export class A extends Effect.Service<A>()("B", { accessors: true, succeed: {} }) {}`,
      `import { Service } from "effect/Effect"
      export class A extends Service<A>()("A", { succeed: {} }) {}`,
      `export class BillRepo extends Context.Tag("BillRepo")<BillRepo, object>() {}`,
      `export const BillService = Context.GenericTag<object>("BillService")`,
    ),
  ],
  "2. dependencies are listed, and provided where layers meet": [
    correct(repo + desk(usesRepo, "accessors: true, dependencies: [Repo.Default],")),
    correct(`class Sql extends Context.Tag("Sql")<Sql, string>() {}
      ${desk("return { url: yield* Sql }")}`),
    correct("export const DeskLive = Layer.empty.pipe(Layer.provide(Layer.empty))"),
    correct("export const DeskTest = () => Layer.provideMerge(Layer.empty, Layer.empty)"),
    correct(`class Caller extends Context.Tag("Caller")<Caller, string>() {}
      Effect.provideService(Effect.void, Caller, "Ada")`),
    ...breaches(
      "app/service-dependencies",
      repo + desk(usesRepo),
      repo + desk("return { size: yield* Repo.count() }"),
      repo + desk(`return { count: Effect.fn("Desk.count")(() => Repo.count()) }`),
    ),
    ...breaches(
      "app/no-layer-provide",
      "export const layer = Layer.provide(Layer.empty, Layer.empty)",
      "Layer.empty.pipe(Layer.provideMerge(Layer.empty))",
      `Effect.sync(() => {
        const DeskLive = Layer.provide(Layer.empty, Layer.empty)
        return DeskLive
      })`,
    ),
    ...breaches(
      "app/no-effect-provide",
      "Effect.provide(Effect.void, Layer.empty)",
      "Effect.void.pipe(Effect.provide(Layer.empty))",
      "Stream.provideLayer(Stream.empty, Layer.empty)",
    ),
    ...at("apps/server/src/*.test.ts", correct("Effect.provide(Effect.void, Layer.empty)")),
  ],
  "3. each method is an Effect.fn named for its class and key": [
    correct(
      desk(`const open = Effect.fn("Desk.open")(function* () { return Stream.make(1) })
      const shut = Effect.fn("Desk.close")(() => Effect.void)
      return { open, close: shut, changes: Stream.make(1), size: 1 }`),
    ),
    ...breaches(
      "app/service-methods",
      desk("return { open: () => Effect.void }"),
      desk("return { open() { return Effect.void } }"),
      desk("const open = () => Effect.void; return { open }"),
      desk("const methods = { open: () => Effect.void }; return { ...methods }"),
      desk("return { open: Effect.fn(() => Effect.void) }"),
      desk("return { open: Effect.fnUntraced(function* () { return 1 }) }"),
      desk(`return { open: Effect.fn("Desk.close")(() => Effect.void) }`),
      desk(`const open = Effect.fn("Repo.open")(() => Effect.void); return { open }`),
    ),
  ],
}
