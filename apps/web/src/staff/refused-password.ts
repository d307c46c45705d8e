import type { InvalidPayloadError } from "@app/domain/calls/request-errors"

/** Only the server knows the common passwords. All else that it could refuse, a form has checked. */
export const whyRefused = ({ problems, message }: InvalidPayloadError): string =>
  problems[0]?.message ?? message
