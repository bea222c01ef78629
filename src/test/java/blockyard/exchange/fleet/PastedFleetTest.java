package blockyard.exchange.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.yard.Fleet;
import blockyard.yard.Pace;
import blockyard.yard.Refusal;
import blockyard.yard.Shift;
import blockyard.yard.Transporter;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedFleetTest {
    private static final Transporter.Outage MARCH =
            new Transporter.Outage(LocalDate.of(2027, 3, 4), LocalDate.of(2027, 3, 6));
    private static final List<Transporter> TWO =
            List.of(new Transporter("T801", 1_000), new Transporter("T501", 500, List.of(MARCH)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T801\t1000\t\nT501\t500\t2027-03-04 ~ 2027-03-06\n",
                "T801,1000,\r\nT501,500,2027-03-04~2027-03-06",
                "Name\tCapacity (t)\tOut of service\nT801\t1,000 t\t-\n\nT501\t５００ton\t2027-03-04, 2027-03-05; 2027-03-06",
                "트랜스포터 현황\n\nNo.\t장비 종류\t호기\t적재 능력\t운휴 시작\t운휴 종료\n1\t자주식\tT801\t1000톤\n2\t자주식\tT501\t500톤\t2027.03.04\t2027.03.06",
                "No.\tName\tCapacity\tOut of service\n1\tT801\t1.00E+03\t\n2\tT501\t500\t2027-03-04~2027-03-06\n\tTotal\t1500",
                "Payload (kg)\tVehicle\tMaintenance\n1,000,000\tT801\n500000\tT501\t4 Mar 2027 to 6 Mar 2027"
            })
    void tablesAsPeopleKeepThemGiveTheSameFleet(String text) {
        assertThat(paste(text).fleet().transporters()).isEqualTo(TWO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Shift start\t7:30:00 PM\nHours\t9.5\nLoading (min)\t5\nUnloading (min)\t7\nLoaded (km/h)\t3,5\nEmpty (km/h)\t5",
                "근무 시작\t오후 7:30\n근무 시간\t9.5시간\n상차(분)\t5분\n하차(분)\t7\n적재 주행(km/h)\t3.5\n공차 주행(km/h)\t5 km/h"
            })
    void theShiftAndThePaceMayComeAloneAndLeaveTheTransporters(String text) {
        PastedFleet pasted = new PastedFleet(text, new Fleet(TWO, Shift.USUAL), Pace.USUAL);

        assertThat(pasted.fleet()).isEqualTo(new Fleet(TWO, new Shift(LocalTime.of(19, 30), 570)));
        assertThat(pasted.pace()).isEqualTo(new Pace(5, 7, 3.5, 5));
    }

    @Test
    void aTableWithoutDaysOutOfServiceKeepsThoseThatAreKnown() {
        assertThat(new PastedFleet("T501\t450", new Fleet(TWO, Shift.USUAL), Pace.USUAL)
                        .fleet()
                        .transporters())
                .containsExactly(new Transporter("T501", 450, List.of(MARCH)));
    }

    @Test
    void daysOutOfServiceReadBackAsTheyAreWritten() {
        List<Transporter.Outage> outages =
                List.of(MARCH, new Transporter.Outage(LocalDate.of(2027, 4, 1), LocalDate.of(2027, 4, 1)));

        assertThat(FleetText.outages(FleetText.write(outages))).isEqualTo(outages);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T1,500/T2,heavy                     | Row 2, column 2.*“heavy” is no capacity.*
            T1,500/T2,1.000                     | Row 2, column 2.*“1.000” is no capacity.*
            T1,500/T2,0                         | Row 2, column 2.*more than 0.*
            T1,500/T1,300                       | Row 2, column 1.*Two transporters are named T1.*
            T1,500/,300                         | Row 2, column 1.*needs a name.*
            T1,500,3.4                          | Row 1, column 3.*“3.4” is no date.*
            T1,500,2027-03-06 ~ 2027-03-04      | Row 1, column 3.*after they end.*
            T1,500/Shift start,25:00            | Row 2, column 2.*no time of day.*
            T1,500/Hours,25                     | Row 2, column 2.*at most 24 hours.*
            T1,500/Loading,2.5                  | Row 2, column 2.*whole number of minutes.*
            Hours,9                             | No transporter was found.*
            """)
    void aFaultIsNamedWithItsCell(String rows, String message) {
        assertThatThrownBy(() -> paste(rows.replace('/', '\n').replace(',', '\t')))
                .isInstanceOf(Refusal.class)
                .hasMessageMatching(message);
    }

    private static PastedFleet paste(String text) {
        return new PastedFleet(text, Fleet.NONE, Pace.USUAL);
    }
}
