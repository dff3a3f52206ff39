# Builds the native half of the kernel. Maven runs it; see pom.xml.

OCCT_INCLUDE ?= /usr/include/opencascade
JDK ?= $(JAVA_HOME)
OUT := target/native
LIBRARY := target/classes/org/nacre/cad/occt/libnacre-occt.so

CXXFLAGS := -std=c++17 -pthread -O1 -fPIC -fvisibility=hidden -Wall -Wextra $(WERROR) -MMD -MP -Isrc/main/cpp \
	-isystem "$(OCCT_INCLUDE)" -isystem "$(JDK)/include" -isystem "$(JDK)/include/linux"
LDLIBS := $(addprefix -lTK,STEP STEPBase IGES XSBase ShHealing BO Prim TopAlgo GeomAlgo BRep GeomBase G3d G2d Math ernel)

MAIN := $(patsubst src/%.cpp,$(OUT)/%.o,$(sort $(wildcard src/main/cpp/*.cpp)))
TEST := $(patsubst src/%.cpp,$(OUT)/%.o,$(sort $(wildcard src/test/cpp/*.cpp)))

.PHONY: library fixtures format-check
.DELETE_ON_ERROR:

library: $(LIBRARY)

fixtures: $(OUT)/fixtures.done

format-check:
	clang-format --dry-run -Werror $(wildcard src/*/cpp/*)

$(LIBRARY): $(MAIN)
	mkdir -p $(@D)
	$(CXX) -shared -pthread -s -Wl,--no-undefined $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/make-fixtures: $(TEST)
	$(CXX) $(LDFLAGS) -o $@ $^ $(addprefix -lTK,XDESTEP XDEIGES XCAF LCAF) $(LDLIBS)

$(OUT)/fixtures.done: $(OUT)/make-fixtures
	rm -rf target/fixtures
	mkdir -p target/fixtures
	cd target/fixtures && ../../$< > ../native/fixtures.log
	touch $@

$(OUT)/%.o: src/%.cpp Makefile
	mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) -c -o $@ $<

-include $(MAIN:.o=.d) $(TEST:.o=.d)
