import { generateKeyPairSync } from 'node:crypto';
import forge from 'node-forge';

/** A throw-away certificate for 127.0.0.1, as PEM and in a PKCS12 keystore. */
export function makeKeys(password: string) {
  const { pki, pkcs12, asn1, md } = forge;
  const pair = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const key = pair.privateKey.export({ type: 'pkcs8', format: 'pem' });
  const privateKey = pki.privateKeyFromPem(key);
  const certificate = pki.createCertificate();
  certificate.publicKey = pki.setRsaPublicKey(privateKey.n, privateKey.e);
  certificate.serialNumber = '01';
  certificate.validity.notBefore = new Date(Date.now() - 3_600_000);
  certificate.validity.notAfter = new Date(Date.now() + 3_600_000);
  certificate.setSubject([{ name: 'commonName', value: 'Twill test' }]);
  certificate.setIssuer(certificate.subject.attributes);
  certificate.setExtensions([{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }]);
  certificate.sign(privateKey, md.sha256.create());
  const store = pkcs12.toPkcs12Asn1(privateKey, [certificate], password, { algorithm: '3des' });
  return { key, cert: pki.certificateToPem(certificate), pfx: Buffer.from(asn1.toDer(store).getBytes(), 'binary') };
}
