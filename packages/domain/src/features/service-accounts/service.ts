import { Match, Schema } from "effect"

export const Tariff = Schema.Literal("Flat", "TimeOfUse").annotations({
  message: () => "Choose a tariff.",
})

export const GasSupply = Schema.Literal("Mains", "Tank").annotations({
  message: () => "Choose a supply.",
})

export const CapacityKw = Schema.Number.annotations({
  arbitrary: () => (fc) => fc.integer({ min: 1, max: 100_000 }).map((n) => n / 100),
}).pipe(
  Schema.filter((kw) => kw > 0 && kw <= 1000, {
    message: () => "Enter a capacity above 0 and at most 1000 kW.",
  }),
  Schema.filter((kw) => Number(kw.toFixed(2)) === kw, {
    message: () => "Use at most two decimals.",
  }),
)

export class Water extends Schema.TaggedClass<Water>()("Water", { sewerage: Schema.Boolean }) {}

export class Electricity extends Schema.TaggedClass<Electricity>()("Electricity", {
  tariff: Tariff,
  capacityKw: CapacityKw,
}) {}

export class Gas extends Schema.TaggedClass<Gas>()("Gas", { supply: GasSupply }) {}

export const Service = Schema.Union(Water, Electricity, Gas).annotations({
  message: () => "Choose a service.",
})
export type Service = typeof Service.Type

export const ServiceKind = Schema.Literal("Water", "Electricity", "Gas")
export type ServiceKind = typeof ServiceKind.Type

export const kindOf: (service: Service) => ServiceKind = Match.typeTags<Service, ServiceKind>()({
  Water: () => "Water",
  Electricity: () => "Electricity",
  Gas: () => "Gas",
})
