package blockyard.scheduling.rolling;

import blockyard.yard.Refusal;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;

/** The solver's native code. It is loaded on first use, so that nothing else depends on it. */
final class NativeLibrary {
    private NativeLibrary() {}

    static void require() {
        try {
            Loader.loadNativeLibraries();
            // The loader swallows some failures; only a call into the library shows that it is there.
            new CpModel().validate();
        } catch (LinkageError | RuntimeException failure) {
            throw new Refusal("rolling.refused.native", failure.toString());
        }
    }
}
