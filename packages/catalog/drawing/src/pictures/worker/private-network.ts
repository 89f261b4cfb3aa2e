// Keeps an address in someone else's data from reaching this computer or its network.
import dns from 'node:dns'
import { BlockList, isIP, type LookupFunction } from 'node:net'

/** This host, private (RFC 1918), shared (RFC 6598), loopback and link-local. */
const IPV4 = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
]
/** Unspecified and loopback, unique local, link-local and site-local. */
const IPV6 = ['::/96', 'fc00::/7', 'fe80::/10', 'fec0::/10']
/** Names that no public server has: those without a dot, and those set aside for private use. */
const LOCAL_NAME = /^[^.]*\.?$|\.(localhost|local|internal|home\.arpa)\.?$/

const PRIVATE = new BlockList()
for (const range of [...IPV4, ...IPV6]) {
  const [start = '', bits] = range.split('/')
  const isIpv4 = isIP(start) === 4
  PRIVATE.addSubnet(start, Number(bits), isIpv4 ? 'ipv4' : 'ipv6')
  // NAT64 (RFC 6052) is another way to write it. The list itself knows `::ffff:`.
  if (isIpv4) PRIVATE.addSubnet(`64:ff9b::${start}`, 96 + Number(bits), 'ipv6')
}

export class PrivateAddress extends Error {}

export function isPrivate(ip: string): boolean {
  return PRIVATE.check(ip, isIP(ip) === 4 ? 'ipv4' : 'ipv6')
}

/** For the connection itself, since a name may give another address each time it is looked up. */
export const publicLookup: LookupFunction = (name, options, done) => {
  dns.lookup(name, options, (error, found, family) => {
    const ips = typeof found === 'string' ? [found] : (found ?? []).map(({ address }) => address)
    done(ips.some(isPrivate) ? new PrivateAddress() : error, found, family)
  })
}

/** A proxy makes the connection, so the name is looked up before. It may know names that we do not. */
export async function isPrivateHost({ hostname }: URL): Promise<boolean> {
  const host = hostname.replace(/^\[|\]$/g, '')
  if (isIP(host)) return isPrivate(host)
  if (LOCAL_NAME.test(host)) return true
  return new Promise((resolve) => {
    publicLookup(host, { all: true }, (error) => resolve(error instanceof PrivateAddress))
  })
}
