# make dist   build the jars, the Debian package and the source archive of the extension into target/dist, with their checksums

DIST := target/dist
VERSION = $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)

# From no classes, so that nothing stale is packed.
.PHONY: dist
dist:
	rm -rf $(DIST) target/classes target/maven-status target/numerals*.jar
	$(MVN) -q -Pdist -Dmaven.test.skip package
	mkdir -p $(DIST)
	for part in '' -sources -javadoc -cli; do cp target/numerals$$part.jar $(DIST)/numerals-$(VERSION)$$part.jar || exit; done
	+scripts/deb $(VERSION) $(DIST)
	scripts/source-archive $(VERSION) $(DIST)
	cd $(DIST) && sha256sum -- * >SHA256SUMS
