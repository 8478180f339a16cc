package org.gearwright.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Product;
import org.gearwright.base.internal.Texts;
import org.gearwright.io.internal.Encodings;
import org.gearwright.model.internal.gw.Model;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Builds a model from XMI, strictly. EMF's own loader is not used: it fills in missing values, lets a doubled element
 * win, and fetches unknown namespaces and references from wherever the file points.
 */
final class ModelXml {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    private static final String DEEPEST_NESTING = "20";
    private static final String TYPE = "xsi:type";
    private static final String NAMESPACE_PREFIX = "urn:gearwright:";

    private ModelXml() {}

    static Model read(byte[] bytes, Migrations migrations) {
        Element root = parse(bytes);
        if (!String.valueOf(root.getNamespaceURI()).startsWith(NAMESPACE_PREFIX)) {
            throw new InputException("this XML file is not a " + Product.NAME + " model");
        }
        migrations.apply(root);
        Kind kind = Kind.withRoot(root.getLocalName())
                .orElseThrow(() -> new InputException("the model is of an unknown kind, "
                        + Texts.quoted(root.getLocalName()) + "; a newer " + Product.NAME + " may read it"));
        Model model = (Model) build(root, kind.type(), "");
        Comments.read(root, model);
        return model;
    }

    private static Element parse(byte[] bytes) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(NO_DOCTYPE, true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST_NESTING);
            factory.setAttribute("http://apache.org/xml/properties/locale", Locale.ROOT);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            List<Charset> charsets = Encodings.candidates(bytes);
            // Editors change the encoding and leave the declaration, so Unicode is told from the bytes.
            InputSource source = charsets.size() == 1
                    ? new InputSource(new StringReader(
                            Encodings.decode(bytes, charsets.get(0)).stripLeading()))
                    : new InputSource(new ByteArrayInputStream(bytes));
            return builder.parse(source).getDocumentElement();
        } catch (SAXParseException fault) {
            String reason = String.valueOf(fault.getMessage());
            throw new InputException(
                    "line " + fault.getLineNumber() + ": "
                            + (reason.contains(NO_DOCTYPE)
                                    ? "a DOCTYPE (a DTD or entities) is not allowed in a model file; remove it"
                                    : "this is not a well-formed model file in UTF-8: " + reason),
                    fault);
        } catch (SAXException | IOException fault) {
            throw new InputException("this is not a model file in UTF-8: " + fault.getMessage(), fault);
        } catch (ParserConfigurationException unsupported) {
            throw new IllegalStateException("The JDK's XML parser cannot refuse DTDs", unsupported);
        }
    }

    private static EObject build(Element element, EClass type, String prefix) {
        EObject object = EcoreUtil.create(type);
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            String name = attribute.getNodeName();
            if (type.getEStructuralFeature(name) instanceof EAttribute feature && !feature.isTransient()) {
                object.eSet(feature, value(feature, attribute.getNodeValue(), prefix + name));
            } else if (!name.startsWith("xmlns") && !name.equals("xmi:version") && !name.equals(TYPE)) {
                throw new InputException("unknown attribute " + Texts.quoted(prefix + name));
            }
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element childElement) {
                addChild(object, childElement, prefix);
            }
        }
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (feature.isRequired() && !object.eIsSet(feature)) {
                throw new InputException(prefix + feature.getName() + " is missing");
            }
            // A group that was added after the file was saved.
            if (feature instanceof EReference group && !group.isMany() && !object.eIsSet(group)) {
                object.eSet(group, Kind.withChildren(group.getEReferenceType()));
            }
        }
        return object;
    }

    private static void addChild(EObject parent, Element element, String prefix) {
        String name = prefix + element.getTagName();
        if (!(parent.eClass().getEStructuralFeature(element.getTagName()) instanceof EReference feature)) {
            throw new InputException("unknown element " + Texts.quoted(name));
        }
        EObject child = build(element, typeOf(element, feature.getEReferenceType(), name), name + ".");
        if (feature.isMany()) {
            @SuppressWarnings("unchecked")
            InternalEList<EObject> siblings = (InternalEList<EObject>) parent.eGet(feature);
            siblings.addUnique(child);
        } else if (parent.eIsSet(feature)) {
            throw new InputException(name + " is given twice");
        } else {
            parent.eSet(feature, child);
        }
    }

    private static EClass typeOf(Element element, EClass declared, String name) {
        String written =
                element.hasAttribute(TYPE) ? element.getAttribute(TYPE).replaceFirst(".*:", "") : declared.getName();
        if (declared.getEPackage().getEClassifier(written) instanceof EClass type
                && declared.isSuperTypeOf(type)
                && !type.isAbstract()) {
            return type;
        }
        throw new InputException(name + " has the type " + Texts.quoted(written) + ", which it cannot have");
    }

    private static Object value(EAttribute feature, String text, String name) {
        String fault = name + " is " + Texts.quoted(text);
        if (feature.getEType() == EcorePackage.Literals.EDOUBLE) {
            return Decimals.parse(text.strip())
                    .orElseThrow(() -> new InputException(fault + ", which is not a number with a decimal point"));
        }
        try {
            return EcoreUtil.createFromString(feature.getEAttributeType(), text);
        } catch (IllegalArgumentException invalid) {
            throw new InputException(fault + ", which is not a value it can take", invalid);
        }
    }
}
