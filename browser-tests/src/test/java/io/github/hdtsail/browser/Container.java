package io.github.hdtsail.browser;

import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanFilter;

/** Tomcat on a free loopback port, without JSP support. */
final class Container implements AutoCloseable {
    private final Tomcat tomcat = new Tomcat();

    Container(Path home, Path... webapps) throws LifecycleException {
        System.setProperty(
                "org.eclipse.rdf4j.appdata.basedir", home.resolve("data").toString());
        tomcat.setBaseDir(home.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.setAddDefaultWebXmlToWebapp(false);
        for (Path webapp : webapps) {
            Context context = tomcat.addWebapp("/" + webapp.getFileName(), webapp.toString());
            StandardJarScanFilter noScan = new StandardJarScanFilter();
            noScan.setDefaultPluggabilityScan(false);
            context.getJarScanner().setJarScanFilter(noScan);
            Tomcat.addServlet(context, "default", new DefaultServlet()).setOverridable(true);
            context.addServletMappingDecoded("/", "default");
            Tomcat.addDefaultMimeTypeMappings(context);
        }
        tomcat.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + path;
    }

    @Override
    public void close() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }
}
