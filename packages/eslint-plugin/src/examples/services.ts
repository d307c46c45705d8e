import { at, breaches, correct, type Examples } from "./example.ts"

const repo = `
class Repo extends Effect.Service<Repo>()("Repo", {
  accessors: true,
  sync: () => ({ count: Effect.fn("Repo.count")(() => Effect.succeed(1)) }),
}) {}`

const shop = (body: string, options = "accessors: true,") => `
export class Shop extends Effect.Service<Shop>()("Shop", {
  ${options}
  effect: Effect.gen(function* () { ${body} }),
}) {}`

const usesRepo = `const repo = yield* Repo
return { count: Effect.fn("Shop.count")(() => repo.count()) }`

export const services: Examples = {
  "1. services are Effect.Service classes with accessors": [
    correct(shop("return { size: 1 }")),
    correct(`export class Caller extends Context.Tag("Caller")<Caller, string>() {}`),
    ...breaches(
      "app/service-class",
      shop("return { size: 1 }", ""),
      shop("return { size: 1 }", "accessors: false,"),
      `export class A extends Effect.Service<A>()("B", { accessors: true, succeed: {} }) {}`,
      `import { Service } from "effect/Effect"
      export class A extends Service<A>()("A", { succeed: {} }) {}`,
      `export class BillRepo extends Context.Tag("BillRepo")<BillRepo, object>() {}`,
      `export const BillService = Context.GenericTag<object>("BillService")`,
    ),
  ],
  "2. dependencies are listed, and provided where layers meet": [
    correct(repo + shop(usesRepo, "accessors: true, dependencies: [Repo.Default],")),
    correct(`class Sql extends Context.Tag("Sql")<Sql, string>() {}
      ${shop("return { url: yield* Sql }")}`),
    correct("export const ShopLive = Layer.empty.pipe(Layer.provide(Layer.empty))"),
    correct("export const ShopTest = () => Layer.provideMerge(Layer.empty, Layer.empty)"),
    correct(`class Caller extends Context.Tag("Caller")<Caller, string>() {}
      Effect.provideService(Effect.void, Caller, "Ada")`),
    ...breaches(
      "app/service-dependencies",
      repo + shop(usesRepo),
      repo + shop("return { size: yield* Repo.count() }"),
      repo + shop(`return { count: Effect.fn("Shop.count")(() => Repo.count()) }`),
    ),
    ...breaches(
      "app/no-layer-provide",
      "export const layer = Layer.provide(Layer.empty, Layer.empty)",
      "Layer.empty.pipe(Layer.provideMerge(Layer.empty))",
      `Effect.sync(() => {
        const ShopLive = Layer.provide(Layer.empty, Layer.empty)
        return ShopLive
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
      shop(`const open = Effect.fn("Shop.open")(function* () { return Stream.make(1) })
      const shut = Effect.fn("Shop.close")(() => Effect.void)
      return { open, close: shut, changes: Stream.make(1), size: 1 }`),
    ),
    ...breaches(
      "app/service-methods",
      shop("return { open: () => Effect.void }"),
      shop("return { open() { return Effect.void } }"),
      shop("const open = () => Effect.void; return { open }"),
      shop("const methods = { open: () => Effect.void }; return { ...methods }"),
      shop("return { open: Effect.fn(() => Effect.void) }"),
      shop("return { open: Effect.fnUntraced(function* () { return 1 }) }"),
      shop(`return { open: Effect.fn("Shop.close")(() => Effect.void) }`),
      shop(`const open = Effect.fn("Repo.open")(() => Effect.void); return { open }`),
    ),
  ],
}
