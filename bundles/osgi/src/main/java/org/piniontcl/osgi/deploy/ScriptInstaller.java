package org.piniontcl.osgi.deploy;

import java.io.File;
import java.nio.file.Path;
import org.apache.felix.fileinstall.ArtifactInstaller;

/** What File Install calls. It is the only class that needs File Install's package. */
final class ScriptInstaller implements ArtifactInstaller {
  private final Deployment deployment;

  private ScriptInstaller(Deployment deployment) {
    this.deployment = deployment;
  }

  /** Gives it as an object, so that the caller's class can be verified without that package. */
  static Object of(Deployment deployment) {
    return new ScriptInstaller(deployment);
  }

  @Override
  public boolean canHandle(File file) {
    return Deployment.handles(file.toPath());
  }

  @Override
  public void install(File file) {
    deployment.deploy(pathOf(file));
  }

  @Override
  public void update(File file) {
    deployment.deploy(pathOf(file));
  }

  @Override
  public void uninstall(File file) throws InterruptedException {
    deployment.undeploy(pathOf(file));
  }

  private static Path pathOf(File file) {
    return file.toPath().toAbsolutePath().normalize();
  }
}
