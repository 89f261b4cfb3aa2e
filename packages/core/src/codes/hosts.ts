export const HOSTS = {} as const
