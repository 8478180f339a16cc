import java.io.File;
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
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates EMF code without a workspace. Arguments: bundle name, folder holding the .genmodel files, scratch output folder. */
public final class GenerateModel {
    public static void main(String[] args) {
        EcorePlugin.getPlatformResourceMap().put(args[0], URI.createFileURI(args[2] + "/"));
        Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        GenModelPackage.eINSTANCE.eClass();
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        for (File file : new File(args[1]).listFiles((dir, name) -> name.endsWith(".genmodel"))) {
            Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.getPath()), true);
            GenModel model = (GenModel) resource.getContents().get(0);
            // The genmodels list no classes, so those of the models that this one extends are filled in too.
            model.getUsedGenPackages().forEach(used -> used.getGenModel().reconcile());
            model.reconcile();
            model.setCanGenerate(true);
            check(model.diagnose());
            Generator generator = new Generator();
            generator.setInput(model);
            check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        }
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }
}
