package org.forces.sirius.viewpoint;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.forces.model.design.DesignPackage;
import org.forces.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Without Sirius nothing checks the odesign, and with it a wrong name only makes a tool do nothing. */
class OdesignTest {
    private static final Path BUNDLE = Checkout.path("bundles/org.forces.sirius");
    private static final List<EPackage> PACKAGES = List.of(DesignPackage.eINSTANCE, Shapes.PACKAGE);
    private static final Set<String> BUILT_INTO_AQL = Set.of("oclIsKindOf");

    private final Element root = assertDoesNotThrow(() -> DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(BUNDLE.resolve("description/forces.odesign").toFile())
            .getDocumentElement());

    @Test
    void theServicesThatItCallsAreThoseThatExist() throws ClassNotFoundException {
        Set<String> offered = new TreeSet<>();
        for (String name : values("qualifiedClassName").toList()) {
            for (Method method : Class.forName(name).getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())) {
                    offered.add(method.getName() + "/" + (method.getParameterCount() - 1));
                }
            }
        }
        Set<String> called = inExpressions("\\.(\\w+)\\(([^)]*)\\)")
                .filter(call -> !BUILT_INTO_AQL.contains(call.group(1)))
                .map(call -> call.group(1) + "/"
                        + (call.group(2).isEmpty() ? 0 : call.group(2).split(",").length))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(offered, called);
    }

    @Test
    void itsClassesAndFeaturesExist() {
        assertEquals(
                PACKAGES.stream().map(each -> each.getNsURI() + "#/").toList(),
                values("href").toList());
        List<String> classes = Stream.of(
                        values("domainClass"),
                        values("targetClass"),
                        inExpressions("\\w+::\\w+").map(MatchResult::group))
                .flatMap(names -> names)
                .toList();
        assertFalse(classes.isEmpty());
        classes.forEach(name -> assertTrue(
                PACKAGES.stream()
                        .flatMap(each -> each.getEClassifiers().stream())
                        .anyMatch(type -> name.equals(type.getEPackage().getName() + "::" + type.getName())),
                name));
        Map<String, EClass> owners = Map.of(
                "lfbs",
                DesignPackage.Literals.DATAPATH,
                "links",
                DesignPackage.Literals.DATAPATH,
                "name",
                DesignPackage.Literals.LFB);
        assertEquals(
                owners.keySet(),
                inExpressions("self\\.(\\w++)(?!\\()")
                        .map(access -> access.group(1))
                        .collect(Collectors.toSet()));
        owners.forEach((feature, owner) -> assertNotNull(owner.getEStructuralFeature(feature), feature));
    }

    @Test
    void itsReferencesAndImagesResolve() throws XPathExpressionException {
        List<String> references = attributes()
                .map(Attr::getValue)
                .filter(value -> value.startsWith("//@"))
                .flatMap(value -> Stream.of(value.split(" ")))
                .toList();
        assertFalse(references.isEmpty());
        for (String reference : references) {
            String path = "/*"
                    + reference
                            .substring(1)
                            .replace("/@", "/")
                            .replace("[name=", "[@name=")
                            .replace(".0", "[1]");
            assertEquals(
                    1.0,
                    XPathFactory.newInstance().newXPath().evaluate("count(" + path + ")", root, XPathConstants.NUMBER),
                    reference);
        }
        Stream.concat(values("iconPath"), values("imageExpression"))
                .forEach(image -> assertTrue(Files.exists(BUNDLE.resolveSibling(image.substring(1))), image));
    }

    private Stream<MatchResult> inExpressions(String pattern) {
        return attributes()
                .map(Attr::getValue)
                .filter(value -> value.startsWith("aql:"))
                .flatMap(value -> Pattern.compile(pattern).matcher(value).results());
    }

    private Stream<String> values(String name) {
        return attributes()
                .filter(attribute -> attribute.getName().equals(name))
                .map(Attr::getValue);
    }

    private Stream<Attr> attributes() {
        NodeList all = root.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> all.item(i).getAttributes())
                .flatMap(map -> IntStream.range(0, map.getLength()).mapToObj(i -> (Attr) map.item(i)));
    }
}
