export const fence = (info: string, body = '') => `\`\`\`${info}\n${body}\n\`\`\`\n\n`
