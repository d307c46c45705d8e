import type { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"

/**
 * Stored fingerprints depend on the order of fields, and decoding puts those last whose rule reads
 * the clock.
 */
export const inFieldOrder = ({
  service,
  meterNumber,
  openedOn,
  supplyAddress,
}: ServiceAccountDetails): ServiceAccountDetails => ({
  service,
  meterNumber,
  openedOn,
  supplyAddress,
})
