import type { ServerFaultError } from "@app/domain/calls/fault-errors"
import type { InvalidPayloadError } from "@app/domain/calls/request-errors"

/** Every error of the domain has a message that is written for the user. */
export type CallError =
  ServerFaultError | InvalidPayloadError | { readonly _tag: string; readonly message: string }
