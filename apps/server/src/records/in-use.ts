import { RecordInUseError } from "@app/domain/calls/record-errors"
import type { SqlError } from "@effect/sql/SqlError"
import { Option, Schema } from "effect"

// Postgres refuses a delete by a foreign key with one of these codes, and names the key's table.
const asRefusal = Schema.decodeUnknownOption(
  Schema.Struct({ code: Schema.Literal("23503", "23001"), table: Schema.String }),
)

export const explainDelete = (recordId: string, error: SqlError): RecordInUseError | SqlError =>
  Option.match(asRefusal(error.cause), {
    onNone: () => error,
    onSome: ({ table }) => {
      // A join table is named `<records>__<field>`.
      const feature = table.replace(/__.*/, "").replaceAll("_", " ")
      const message = `This can't be deleted while ${feature} refer to it. Delete or change those first.`
      return new RecordInUseError({ recordId, feature, message })
    },
  })
