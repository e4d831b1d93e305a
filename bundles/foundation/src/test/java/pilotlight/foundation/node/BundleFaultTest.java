package pilotlight.foundation.node;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pilotlight.api.health.Check;

class BundleFaultTest {
  @ParameterizedTest
  @EnumSource
  void eachKindIsKnownAgainInItsCheck(BundleFault.Kind kind) {
    Check check = new BundleFault("com.example.a", kind, "A failed").toCheck();
    assertThat(check.part()).isEqualTo("bundle/com.example.a");
    assertThat(BundleFault.isReportedBy(check)).isTrue();
  }

  @Test
  void anotherPartsCheckIsNoFaultOfABundleWhateverItSays() {
    Check check = new Check("web", Check.Status.FAULT, "component A failed");
    assertThat(BundleFault.isReportedBy(check)).isFalse();
  }
}
