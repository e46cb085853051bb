package id.cadangan.files.policies;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.files.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns for terms in months or to an age, members and ratings. */
class PolicyTermsTest {
    private static ReadList read(String headings, String cells, String options) {
        return ReadList.of(
                Samples.lines("policy_id;product;issue_date;sex;age;sum_assured;" + headings
                        + " / A1;T;2020-01-31;M;35;1000;" + cells),
                options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            term_months                                  | 30              | term_months=30
            term_months                                  | 120             | term_months=120
            Masa Asuransi (bulan)                        | 30              | term_months=30
            Masa Asuransi (bulan)                        | 120             | term_years=10
            Tenor Bulan                                  | 18              | term_months=18
            term_years                                   | 30 bulan        | term_months=30
            term_years                                   | 2 tahun 6 bulan | term_months=30
            term_years                                   | s/d usia 65     | term_to_age=65
            term_months                                  | 10 years        | term_years=10
            term_years;term_months                       | 10;120          | term_years=10
            term_years;term_months                       | 0;18            | term_months=18
            term_years;Maturity Age                      | 30;65           | term_years=30
            term_months;Tenor                            | 30;5            | term_months=30
            term_years;Tenor (bulan)                     | 5;30            | term_years=5
            Masa Asuransi (tahun);Masa Asuransi (bulan)  | ;30             | term_months=30
            Sampai Usia;Usia Akhir Bayar                 | 65;55 tahun     | term_to_age=65 premium_to_age=55
            term_months;Masa Bayar (bln)                 | 30;18           | term_months=30 premium_months=18
            term_to_age;premium_months                   | 65;24           | term_to_age=65 premium_months=24
            count                                        | 240             | count=240
            Jumlah Peserta;Premi Tahunan                 | 1.200;1.000.000 | annual_premium=1000000 count=1200
            No;Jumlah;Qty                                | 7;240;3         | ''
            count;mortality_factor;extra_rate            | 1;100%;0        | ''
            mortality_factor;extra_rate                  | 1,5;2‰          | mortality_factor=1.5 extra_rate=0.0020
            Faktor Mortalita (%);Extra Rate (per 1.000)  | 150;2,5         | mortality_factor=1.5 extra_rate=0.0025
            sex_2;age_2;mortality_factor_2;extra_rate_2  | F;30;0.75;0.01  | sex_2=FEMALE age_2=30 mortality_factor_2=0.75 extra_rate_2=0.01
            sex_2;mortality_factor_2;extra_rate_2        | ;1;0            | ''
            """)
    void readsEachSpelling(String headings, String cells, String fields) {
        assertThat(read(headings, cells, "").furtherFields()).isEqualTo(fields);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            term_years;term_months    | 2;6        | term_months      | another term than the 2 years
            term_years;term_to_age    | 20;65      | term_to_age      | column.term_to_age=
            term_months               | 2,5        | term_months      | whole number of months
            Masa Asuransi             | 9999 bulan | Masa Asuransi    | 1800
            term_to_age               | 30 bulan   | term_to_age      | not an age
            count                     | 2,5        | count            | whole number of members
            count                     | 0          | count            | 1
            mortality_factor          | tinggi     | mortality_factor | not a number
            extra_rate                | 2          | extra_rate       | 1
            """)
    void aBadCellIsNamed(String headings, String cells, String column, String words) {
        assertThat(read(headings, cells, "").rows().get(0).errors())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.column()).isEqualTo(column);
                    assertThat(error.message()).contains(words);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mortality_factor     | 150 | "150" in H2 was taken as it is written
            extra_rate           | 0,5 | very high for extra_rate
            Mortality Factor (%) | 150 | divided by 100,
            Jumlah Peserta       | 12  | those of one member
            Jumlah               | 12  | ignored: Jumlah
            """)
    void whatMayBeMeantOtherwiseIsWarnedOf(String heading, String cell, String warning) {
        assertThat(read("term;" + heading, "10;" + cell, "").warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void anOptionPlacesOrIgnoresAColumn() {
        assertThat(read("term_years;term_months;Jumlah", "3;30;5", "column.term_months=&column.count=Jumlah")
                        .furtherFields())
                .isEqualTo("term_years=3 count=5");
        assertThat(read("Lama (bulan)", "30", "column.term_years=G").furtherFields())
                .isEqualTo("term_months=30");
    }

    @Test
    void aBadRowOffersItsTermInTheColumnOfItsForm() {
        assertThat(ReadList.furtherFields(read("term;Masa Bayar (bulan);count", "30 bulan;24;x", "")
                        .rows()
                        .get(0)
                        .mendable()))
                .isEqualTo("premium_years=2 term_months=30 count=x");
    }
}
