import type { APIRequestContext, Page } from "@playwright/test"
import { randomUUID } from "node:crypto"
import { rpc, unique } from "../../support/api.ts"
import { group } from "../../support/test.ts"

const address = { line1: "1 Mill Lane", line2: null, city: "Springfield", postalCode: "01101" }

const samplePerson = (name: string) => {
  const id = randomUUID()
  const email = `${unique("ada")}@example.com`
  const details = { name, dateOfBirth: "1981-04-01", email, phone: null, address }
  return { id, version: 1, details, path: `/persons/${id}`, query: name }
}

const sampleAccount = (personId: string) => {
  const id = randomUUID()
  const service = { _tag: "Electricity", tariff: "Flat", capacityKw: 7.4 }
  const details = {
    service,
    meterNumber: unique("E"),
    openedOn: "2020-01-15",
    supplyAddress: address,
  }
  return { id, personId, version: 1, details, path: `/persons/${personId}/accounts/${id}` }
}

export const addPerson = async (
  client: APIRequestContext,
  name = unique("Ada"),
): Promise<ReturnType<typeof samplePerson>> => {
  const person = samplePerson(name)
  await rpc(client, "person.create", { id: person.id, details: person.details, accounts: [] })
  return person
}

export const addAccount = async (
  client: APIRequestContext,
  personId: string,
): Promise<ReturnType<typeof sampleAccount>> => {
  const account = sampleAccount(personId)
  await rpc(client, "serviceAccount.create", { id: account.id, personId, details: account.details })
  return account
}

/** Saves `changes` over the version that `person` names. */
export const changePerson = (
  client: APIRequestContext,
  { id, version, details }: ReturnType<typeof samplePerson>,
  changes: object,
): Promise<void> =>
  rpc(client, "person.update", { id, version, details: { ...details, ...changes } })

export const changeAccount = (
  client: APIRequestContext,
  { id, version, details }: ReturnType<typeof sampleAccount>,
  changes: object,
): Promise<void> =>
  rpc(client, "serviceAccount.update", { id, version, details: { ...details, ...changes } })

/** Fills in what a new person needs. */
export const fillPerson = async (page: Page, name: string): Promise<void> => {
  const home = group(page, "Home address")
  // Exactly, or it would take the search box of a list that is still on the screen.
  await page.getByLabel("Name", { exact: true }).fill(name)
  await page.getByLabel("Date of birth").fill("1981-04-01")
  await home.getByLabel("Address line 1").fill(address.line1)
  await home.getByLabel("City").fill(address.city)
  await home.getByLabel("Postal code").fill(address.postalCode)
}
