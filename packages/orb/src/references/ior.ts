/** Object references, and the IIOP profiles inside them. */
import type { CodeSetOffer } from '../cdr/code-sets';
import { Reader } from '../cdr/reader';
import { Writer } from '../cdr/writer';
import { raise } from '../outcome';
import type { Ior } from '../types';

const TAG_INTERNET_IOP = 0;
const TAG_CODE_SETS = 1;
const TAG_ALTERNATE_IIOP_ADDRESS = 3;

export interface Address {
  readonly host: string;
  readonly port: number;
  readonly minorVersion: number;
  readonly key: Uint8Array;
  readonly codeSets?: CodeSetOffer;
}

export function readIor(reader: Reader): Ior | null {
  const ior = { typeId: reader.name(), profiles: reader.taggedList() };
  return ior.profiles.length === 0 ? null : ior;
}

export function writeIor(writer: Writer, ior: Ior | null): void {
  writer.name(ior?.typeId ?? '');
  writer.taggedList(ior?.profiles ?? []);
}

export function iorToString(ior: Ior | null): string {
  return `IOR:${Buffer.from(Writer.encapsulate(writer => writeIor(writer, ior))).toString('hex')}`;
}

export function makeIor(typeId: string, addresses: readonly Address[]): Ior {
  return { typeId, profiles: addresses.map(address => ({ tag: TAG_INTERNET_IOP, data: encodeProfile(address) })) };
}

function encodeProfile({ host, port, minorVersion, key, codeSets }: Address): Uint8Array {
  return Writer.encapsulate(writer => {
    writer.octet(1);
    writer.octet(minorVersion);
    writer.name(host);
    writer.ushort(port);
    writer.octets(key);
    if (minorVersion > 0) writer.taggedList(codeSets ? [{ tag: TAG_CODE_SETS, data: encodeOffer(codeSets) }] : []);
  });
}

function encodeOffer({ narrow, wide }: CodeSetOffer): Uint8Array {
  return Writer.encapsulate(writer => {
    for (const [native, ...converted] of [narrow, wide]) {
      writer.ulong(native);
      writer.list(converted, each => writer.ulong(each));
    }
  });
}

/** In the order in which to try them. */
export function addressesOf(ior: Ior): Address[] {
  return ior.profiles.filter(({ tag }) => tag === TAG_INTERNET_IOP).flatMap(({ data }) => decodeProfile(data));
}

function decodeProfile(data: Uint8Array): Address[] {
  const reader = Reader.ofEncapsulation(data);
  const [major, minorVersion] = [reader.octet(), reader.octet()];
  if (major !== 1) raise('INV_OBJREF', `IIOP ${major}.${minorVersion} is not supported`);
  const [host, port, key] = [reader.name(), reader.ushort(), new Uint8Array(reader.octets())];
  const components = minorVersion > 0 ? reader.taggedList() : [];
  const tagged = (wanted: number) =>
    components.filter(({ tag }) => tag === wanted).map(component => Reader.ofEncapsulation(component.data));
  const readSets = (offer: Reader) => [offer.ulong(), ...offer.list(() => offer.ulong())];
  const [codeSets] = tagged(TAG_CODE_SETS).map(offer => ({ narrow: readSets(offer), wide: readSets(offer) }));
  const alternates = tagged(TAG_ALTERNATE_IIOP_ADDRESS).map(other => ({ host: other.name(), port: other.ushort() }));
  return [{ host, port }, ...alternates].map(place => ({ ...place, minorVersion, key, codeSets }));
}
