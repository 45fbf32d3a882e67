package org.piniontcl.tls;

import java.io.IOException;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Map;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.piniontcl.api.TclException;

/** Reads the private key that belongs to a certificate. */
final class PrivateKeys {
  private static final String MISMATCH = "it is not the private key of the certificate";
  private static final Map<String, String> SIGNATURES =
      Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

  /** Asked only for a key that is encrypted. */
  interface Password {
    String get() throws TclException, KeyException;
  }

  private PrivateKeys() {}

  static PrivateKey read(byte[] file, PublicKey publicKey, Password password)
      throws GeneralSecurityException, TclException {
    byte[] der = unwrap(file, password);
    KeyFactory factory = KeyFactory.getInstance(publicKey.getAlgorithm());
    for (byte[] form : new byte[][] {der, Der.toPkcs8(der, publicKey)}) {
      try {
        return checked(factory.generatePrivate(new PKCS8EncodedKeySpec(form)), publicKey);
      } catch (InvalidKeySpecException otherForm) {
        // The next may fit.
      }
    }
    throw new KeyException(MISMATCH);
  }

  private static byte[] unwrap(byte[] file, Password password)
      throws GeneralSecurityException, TclException {
    for (Pem block : Pem.blocksOf(file)) {
      if (block.text().contains("Proc-Type:")) {
        throw new KeyException(
            "its encryption is the old kind: convert it with \"openssl pkcs8 -topk8\"");
      } else if (block.label().equals("ENCRYPTED PRIVATE KEY")) {
        return decrypt(block.der(), password.get());
      } else if (block.label().endsWith("PRIVATE KEY")) {
        return block.der();
      }
    }
    if (file.length == 0 || file[0] != '0') {
      throw new KeyException("it holds no private key");
    }
    return file;
  }

  private static byte[] decrypt(byte[] der, String password) throws GeneralSecurityException {
    EncryptedPrivateKeyInfo info;
    try {
      info = new EncryptedPrivateKeyInfo(der);
    } catch (IOException unknown) {
      throw new KeyException(unknown);
    }
    AlgorithmParameters parameters = info.getAlgParameters();
    // Java 17 gives the real algorithm of PBES2 only as the text of its parameters.
    String algorithm =
        parameters != null && info.getAlgName().equals("PBES2")
            ? parameters.toString()
            : info.getAlgName();
    Cipher cipher = Cipher.getInstance(algorithm);
    PBEKeySpec secret = new PBEKeySpec(password.toCharArray());
    cipher.init(
        Cipher.DECRYPT_MODE,
        SecretKeyFactory.getInstance(algorithm).generateSecret(secret),
        parameters);
    try {
      return info.getKeySpec(cipher).getEncoded();
    } catch (InvalidKeySpecException garbled) {
      throw new KeyException("the password is wrong");
    }
  }

  /** Otherwise only the peer would learn of a wrong key, as a signature that fails. */
  private static PrivateKey checked(PrivateKey key, PublicKey publicKey)
      throws GeneralSecurityException {
    String algorithm = SIGNATURES.get(publicKey.getAlgorithm());
    if (algorithm != null) {
      Signature signature = Signature.getInstance(algorithm);
      byte[] sample = publicKey.getEncoded();
      signature.initSign(key);
      signature.update(sample);
      byte[] signed = signature.sign();
      signature.initVerify(publicKey);
      signature.update(sample);
      if (!signature.verify(signed)) {
        throw new KeyException(MISMATCH);
      }
    }
    return key;
  }
}
