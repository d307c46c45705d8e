import { Option, Schema } from "effect"

/** An error's `message`, filled in by its constructor. Logs show it, so it holds no personal data. */
export const sentence = (
  text: string,
): Schema.PropertySignature<":", string, never, ":", string, true> =>
  Schema.propertySignature(Schema.String).pipe(Schema.withConstructorDefault(() => text))

/** An error's `cause`. Encoding drops it, so that a fault's text never reaches a caller. */
export const privateCause = Schema.optionalToOptional(Schema.Defect, Schema.Defect, {
  decode: () => Option.none(),
  encode: () => Option.none(),
})
