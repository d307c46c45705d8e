import { MailOutboxRpcs } from "./outbox-rpcs.ts"

export const mailPart = {
  rpcs: MailOutboxRpcs,
  routes: [],
  topics: [{ name: "_mail", needs: "manageStaff" }],
  permissions: [],
  access: { "_mail.list": "manageStaff" },
} as const
