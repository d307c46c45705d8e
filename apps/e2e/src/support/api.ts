import { type APIRequestContext, expect } from "@playwright/test"
import { randomUUID } from "node:crypto"

export interface Login {
  readonly email: string
  readonly password: string
}

export const demoLogin = (role: "viewer" | "clerk" | "admin"): Login => ({
  email: `${role}@example.com`,
  password: "demo-password",
})

export const signIn = async (
  client: APIRequestContext,
  { email, password }: Login,
): Promise<void> =>
  expect(await client.post("/api/session", { data: { email, password } })).toBeOK()

/** Calls the server as another user would, and expects it to agree. */
export const rpc = async (
  client: APIRequestContext,
  tag: string,
  payload: object,
): Promise<void> => {
  const request = { _tag: "Request", id: "1", tag, payload, headers: [] }
  const response = await client.post("/rpc", {
    headers: { "content-type": "application/ndjson" },
    data: `${JSON.stringify(request)}\n`,
  })
  expect(await response.text()).toContain('"_tag":"Success"')
}

/** Text that no other test uses. */
export const unique = (prefix: string): string => `${prefix}-${randomUUID().slice(0, 8)}`

export const addStaff = async (admin: APIRequestContext, role: string): Promise<StaffSample> => {
  const email = `${unique(role)}@example.com`
  const staff = {
    id: randomUUID(),
    details: { name: unique("Sam"), email, role },
    password: "first-password",
  }
  await rpc(admin, "staff.create", staff)
  return { ...staff, email }
}

interface StaffSample extends Login {
  readonly id: string
  readonly details: { readonly name: string; readonly email: string; readonly role: string }
}
