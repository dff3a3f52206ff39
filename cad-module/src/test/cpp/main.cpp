#include "fixtures.h"

int main() {
    writeGeometry();
    writeModels();
}
