import { Schema } from "effect"

const Attributes = Schema.Array(
  Schema.Struct({
    key: Schema.String,
    value: Schema.Struct({ stringValue: Schema.optional(Schema.String) }),
  }),
)
const Span = Schema.Struct({
  name: Schema.String,
  traceId: Schema.String,
  spanId: Schema.String,
  parentSpanId: Schema.optional(Schema.String),
  attributes: Attributes,
})
const Points = Schema.optional(
  Schema.Struct({ dataPoints: Schema.Array(Schema.Struct({ attributes: Attributes })) }),
)
const Metric = Schema.Struct({ name: Schema.String, sum: Points, gauge: Points, histogram: Points })
const listOf = <A, I>(item: Schema.Schema<A, I>) =>
  Schema.optionalWith(Schema.Array(item), { default: () => [] })
const decodeExport = Schema.decodeSync(
  Schema.parseJson(
    Schema.Struct({
      resourceSpans: listOf(
        Schema.Struct({ scopeSpans: listOf(Schema.Struct({ spans: listOf(Span) })) }),
      ),
      resourceMetrics: listOf(
        Schema.Struct({ scopeMetrics: listOf(Schema.Struct({ metrics: listOf(Metric) })) }),
      ),
    }),
  ),
)

export const spansIn = (bodies: ReadonlyArray<string>): Array<typeof Span.Type> =>
  bodies
    .flatMap((body) => decodeExport(body).resourceSpans)
    .flatMap(({ scopeSpans }) => scopeSpans)
    .flatMap(({ spans }) => spans)

/** Each series as its metric's name, followed by the values of its labels. */
export const seriesIn = (bodies: ReadonlyArray<string>): Array<string> =>
  bodies
    .flatMap((body) => decodeExport(body).resourceMetrics)
    .flatMap(({ scopeMetrics }) => scopeMetrics)
    .flatMap(({ metrics }) => metrics)
    .flatMap(({ name, sum, gauge, histogram }) =>
      ((sum ?? gauge ?? histogram)?.dataPoints ?? []).map(({ attributes }) =>
        [name, ...attributes.map(({ value }) => value.stringValue).toSorted()].join(" "),
      ),
    )
