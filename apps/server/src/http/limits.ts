/** What one request, or one member, may ask of the server. docs/security.md explains each. */
export const limits = {
  rpcBodyBytes: 1024 * 1024,
  jsonBodyBytes: 16 * 1024,
  callsPerRequest: 20,
  nestingLevels: 16,
  entriesPerList: 1000,
  streamsPerMember: 50,
  exportsPerMember: 10,
  importUploadsPerMember: 20,
  tokensPerMember: 100,
} as const
