import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates src-gen from model/study.ecore. The build runs it in the bundle's folder. */
public final class GenerateModel {
  private static final String BUNDLE = "org.quietzone.model";

  public static void main(String[] args) {
    EcorePlugin.getPlatformResourceMap()
        .put(BUNDLE, URI.createFileURI(Path.of("").toAbsolutePath() + "/"));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    ResourceSet files = new ResourceSetImpl();
    files
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI settings = URI.createPlatformResourceURI(BUNDLE + "/model/study.genmodel", true);
    GenModel model = (GenModel) files.getResource(settings, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    Diagnostic outcome = model.diagnose();
    if (outcome.getSeverity() < Diagnostic.ERROR) {
      Generator generator = new Generator();
      generator.setInput(model);
      outcome =
          generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    }
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
