if WITH_OCCT
bin_PROGRAMS += fitup-kernel
fitup_kernel_SOURCES = \
	core/kernel/bridge/bridge.hpp \
	core/kernel/bridge/main.cpp \
	core/kernel/bridge/read.cpp \
	core/kernel/bridge/write.cpp
fitup_kernel_CPPFLAGS = -I$(srcdir) $(OCCT_CPPFLAGS)
fitup_kernel_CXXFLAGS = -std=c++17 -Wall -Wextra -Wpedantic -Wshadow -Wconversion $(WERROR)
fitup_kernel_LDADD = -lTKSTEP -lTKSTEPBase -lTKXSBase -lTKMesh -lTKBool -lTKBO -lTKPrim \
	-lTKShHealing -lTKTopAlgo -lTKGeomAlgo -lTKBRep \
	-lTKGeomBase -lTKG3d -lTKG2d -lTKMath -lTKernel
endif
