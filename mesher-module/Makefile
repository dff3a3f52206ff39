# Builds the binding to Open MPI, where Open MPI's headers are installed. Maven runs it; see pom.xml.

JDK ?= $(JAVA_HOME)
MPICC ?= mpicc
SOURCE := src/main/cpp/mpi.cpp
LIBRARY := target/classes/org/nacre/mesher/redistribute/exchange/libnacre-mpi.so

MPI_INCLUDES := $(shell $(MPICC) --showme:incdirs 2>/dev/null)
MPI_HEADER := $(wildcard $(addsuffix /mpi.h,$(MPI_INCLUDES)))

CXXFLAGS := -std=c++17 -O1 -fPIC -fvisibility=hidden -Wall -Wextra $(WERROR) -DOMPI_SKIP_MPICXX \
	$(addprefix -isystem ,$(MPI_INCLUDES)) -isystem "$(JDK)/include" -isystem "$(JDK)/include/linux"

.PHONY: library format-check
.DELETE_ON_ERROR:

library: $(if $(MPI_HEADER),$(LIBRARY))

format-check:
	clang-format --dry-run -Werror $(SOURCE)

$(LIBRARY): $(SOURCE) Makefile
	mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) -shared -s -Wl,--no-undefined $(LDFLAGS) -o $@ $< $(shell $(MPICC) --showme:link)
