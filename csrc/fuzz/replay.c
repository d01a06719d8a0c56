/* Runs the fuzzer's inputs where libFuzzer does not run, as on an emulated CPU. */
#include <stdio.h>

#include "trial.h"

int main(int argc, char **argv) {
    static uint8_t data[1 << 16];
    CHECK(argc > 1);
    for (int i = 1; i < argc; i++) {
        printf("%s\n", argv[i]);
        (void)fflush(stdout);
        FILE *file = fopen(argv[i], "rb");
        CHECK(file != NULL);
        size_t size = fread(data, 1, sizeof data, file);
        CHECK(feof(file) && fclose(file) == 0);
        LLVMFuzzerTestOneInput(data, size);
    }
    return 0;
}
