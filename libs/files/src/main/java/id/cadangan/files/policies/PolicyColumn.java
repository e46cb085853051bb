package id.cadangan.files.policies;

import static id.cadangan.files.policies.ColumnField.ofLife;
import static id.cadangan.files.policies.ColumnField.ofLifeByParser;
import static id.cadangan.files.policies.ColumnField.ofPolicy;
import static id.cadangan.files.policies.ColumnField.ofPolicyByParser;

import com.fasterxml.jackson.core.JsonPointer;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import id.cadangan.files.Words;
import id.cadangan.files.policies.CellType.Evidence;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a policy list: the field that each stands for, and the other headings that it is known by (in lower
 * case, without gaps). Reading and writing both follow from this table. A new column goes at the end, because the
 * rejected rows of an import are stored with their cells in this order.
 */
public enum PolicyColumn {
    POLICY_ID(
            ofPolicyByParser(Evidence.NONE, PolicyDocument::policyId),
            "policyno policynumber policynum policy polno polnum polid nopolis nomorpolis nomerpolis nopol idpolis polis"
                    + " contractid contractno contractnumber nokontrak nomorkontrak",
            "id"),
    PRODUCT(
            ofPolicyByParser(Evidence.NONE, PolicyDocument::product),
            "productcode productid produk kodeproduk plancode kodeplan",
            "plan productname namaproduk jenisproduk jenisasuransi"),
    ISSUE_DATE(
            ofPolicyByParser(Evidence.DATE_ORDER, PolicyDocument::issueDate),
            "dateofissue issued startdate commencementdate inceptiondate policydate policystartdate tanggalmulai tanggalterbit"
                    + " tanggalpolis mulaiasuransi tanggalmulaiasuransi tanggalmulaipolis tanggalterbitpolis tanggalpenerbitan tanggalissue"
                    + " tanggalmulaipertanggungan mulaipertanggungan",
            "effectivedate entrydate tanggalefektif tanggalberlaku mulai tmt"),
    SEX(ofLifeByParser(Evidence.NONE, Life::sex), "gender jeniskelamin kelamin jk jnskelamin lp", ""),
    AGE(
            ofLifeByParser(Evidence.NONE, Life::age),
            "issueage entryage ageatissue ageatentry usiamasuk umurmasuk usiaawal usiasaatmasuk",
            "usia umur"),
    BIRTH_DATE(
            ofLifeByParser(Evidence.DATE_ORDER, Life::birthDate),
            "dateofbirth dob birthday born tanggallahir lahir",
            ""),
    SUM_ASSURED(
            ofPolicy(CellType.REQUIRED_AMOUNT, PolicyDocument::sumAssured, PolicyDocument.Builder::sumAssured),
            "suminsured faceamount facevalue sa up uangpertanggungan nilaipertanggungan jumlahpertanggungan"
                    + " jumlahuangpertanggungan jup",
            "coverage coverageamount pertanggungan santunan"),
    TERM_YEARS(
            ofPolicyByParser(Evidence.NONE, PolicyDocument::termYears),
            "term policyterm policytermyears coverageterm benefitterm masaasuransi masapertanggungan masakontrak"
                    + " jangkawaktu jangkawaktuasuransi lamaasuransi masaperlindungan",
            "tenor"),
    PREMIUM_YEARS(
            ofPolicyByParser(Evidence.NONE, PolicyDocument::premiumYears),
            "premiumterm premiumpayingterm premiumpaymentterm premiumperiod premiumpaymentperiod paymentterm payterm ppt"
                    + " masabayar masapembayaran masapembayaranpremi masabayarpremi masapremi lamabayar lamapembayaran mpp",
            ""),
    PREMIUM_FREQUENCY(
            ofPolicy(CellType.FREQUENCY, PolicyDocument::premiumFrequency, PolicyDocument.Builder::premiumFrequency),
            "frequency premiummode paymentmode paymentfrequency premiumfreq carabayar carabayarpremi frekuensi"
                    + " frekuensibayar frekuensipremi frekuensipembayaran",
            "mode freq carapembayaran periodebayar"),
    ANNUAL_PREMIUM(
            ofPolicy(CellType.AMOUNT, PolicyDocument::annualPremium, PolicyDocument.Builder::annualPremium),
            "yearlypremium annualisedpremium annualizedpremium premitahunan premipertahun premisetahun",
            "premium premi grosspremium premibruto contractpremium"),
    INDEX_AT_ISSUE(
            ofPolicy(CellType.AMOUNT, PolicyDocument::indexAtIssue, PolicyDocument.Builder::indexAtIssue),
            "issueindex initialindex indeksawal indekssaatterbit",
            ""),
    DEATH_DATE(
            ofLife(CellType.DATE, Life::deathDate, Life.Builder::deathDate),
            "dateofdeath tanggalmeninggal tanggalwafat",
            ""),
    SEX_2(SEX),
    AGE_2(AGE),
    BIRTH_DATE_2(BIRTH_DATE),
    DEATH_DATE_2(DEATH_DATE),
    /** Also under any heading of {@link #TERM_YEARS} that says months. */
    TERM_MONTHS(ofPolicyByParser(Evidence.NONE, PolicyDocument::termMonths), "", ""),
    TERM_TO_AGE(
            ofPolicyByParser(Evidence.NONE, PolicyDocument::termToAge),
            "covertoage coveragetoage expiryage maturityage usiaakhirasuransi usiaakhirpertanggungan usiajatuhtempo"
                    + " masaasuransisampaiusia masaasuransisdusia masaasuransihinggausia pertanggungansampaiusia",
            "toage sampaiusia hinggausia sdusia usiaakhir"),
    /** Also under any heading of {@link #PREMIUM_YEARS} that says months. */
    PREMIUM_MONTHS(ofPolicyByParser(Evidence.NONE, PolicyDocument::premiumMonths), "", ""),
    PREMIUM_TO_AGE(
            ofPolicyByParser(Evidence.NONE, PolicyDocument::premiumToAge),
            "paytoage premiumstoage premiumpayingtoage premiumceaseage usiaakhirbayar usiaakhirpremi bayarsampaiusia"
                    + " masabayarsampaiusia masabayarsdusia bayarhinggausia premisampaiusia",
            ""),
    /** A bare No or Jumlah is more often a row's number or an amount, and would multiply the reserve. */
    COUNT(
            ofPolicy(CellType.COUNT, PolicyDocument::count, PolicyDocument.Builder::count),
            "policycount membercount members numberofmembers numberofpolicies noofmembers noofpolicies jumlahpeserta"
                    + " jmlpeserta jumlahpolis jmlpolis jumlahanggota jumlahdebitur",
            ""),
    MORTALITY_FACTOR(
            ofLife(CellType.RATING, Life::mortalityFactor, Life.Builder::mortalityFactor),
            "mortalitymultiplier mortalitymultiple mortalityfactorpercent faktormortalita faktormortalitas"
                    + " pengalimortalita pengalimortalitas",
            ""),
    EXTRA_RATE(
            ofLife(CellType.RATING, Life::extraRate, Life.Builder::extraRate),
            "extramortalityrate extradeathrate extraratepermille extraratepermil ekstrarate tambahanlajukematian"
                    + " tambahantingkatkematian tambahanqx",
            ""),
    MORTALITY_FACTOR_2(MORTALITY_FACTOR),
    EXTRA_RATE_2(EXTRA_RATE);

    private static final Pattern SECOND_LIFE =
            Pattern.compile("(.+?)(?:life|tertanggung)?(?:2|ii|kedua|pasangan)|(?:second|spouse|life2)(.+)");
    private static final Pattern FIRST_LIFE =
            Pattern.compile("(?:insured|life1)?(.+?)(?:life|tertanggung)?(?:1|utama)?");

    private final ColumnField field;
    private final String names;
    private final String looseNames;
    private final @Nullable PolicyColumn ofFirstLife;

    PolicyColumn(ColumnField field, String names, String looseNames) {
        this.field = field;
        this.names = " " + names + " ";
        this.looseNames = " " + looseNames + " ";
        this.ofFirstLife = null;
    }

    PolicyColumn(PolicyColumn ofFirstLife) {
        this.field = ofFirstLife.field;
        this.names = "";
        this.looseNames = "";
        this.ofFirstLife = ofFirstLife;
    }

    /** How well a heading fits; a closer fit wins over another column that fits too. */
    enum Fit {
        NONE,
        LOOSE,
        KNOWN,
        EXACT
    }

    /** The standard heading: {@code sum_assured}. */
    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The columns whose cells show that convention of a file. */
    static List<PolicyColumn> giving(Evidence evidence) {
        return Arrays.stream(values())
                .filter(column -> column.field.evidence() == evidence)
                .toList();
    }

    /** The columns of a life, counted from 0. */
    static List<PolicyColumn> ofLifeAt(int life) {
        return Arrays.stream(values())
                .filter(column -> column.field instanceof ColumnField.OfLife && column.life() == life)
                .toList();
    }

    ColumnField field() {
        return field;
    }

    @Nullable
    Object valueIn(PolicyDocument policy) {
        return field.valueIn(policy, life());
    }

    /** Where a policy's JSON has the field: {@code /lives/1/birthDate}. */
    JsonPointer pointer() {
        if (ofFirstLife != null) {
            return JsonPointer.compile("/lives/1").append(ofFirstLife.pointer().last());
        }
        String name = Pattern.compile("_(.)")
                .matcher(heading())
                .replaceAll(hump -> hump.group(1).toUpperCase(Locale.ROOT));
        return JsonPointer.compile((field instanceof ColumnField.OfLife ? "/lives/0/" : "/") + name);
    }

    boolean isRating() {
        return field == MORTALITY_FACTOR.field || field == EXTRA_RATE.field;
    }

    private int life() {
        return ofFirstLife == null ? 0 : 1;
    }

    Fit fit(String key) {
        if (ofFirstLife != null) {
            Matcher second = SECOND_LIFE.matcher(key);
            return second.matches()
                    ? ofFirstLife.fitAsItStands(second.group(second.group(1) != null ? 1 : 2))
                    : Fit.NONE;
        }
        Matcher first = FIRST_LIFE.matcher(key);
        return fitAsItStands(field instanceof ColumnField.OfLife && first.matches() ? first.group(1) : key);
    }

    private Fit fitAsItStands(String key) {
        if (key.isEmpty()) {
            return Fit.NONE;
        }
        if (key.equals(heading().replace("_", ""))) {
            return Fit.EXACT;
        }
        return names.contains(" " + key + " ")
                ? Fit.KNOWN
                : looseNames.contains(" " + key + " ") ? Fit.LOOSE : Fit.NONE;
    }

    /** The column behind a field of a policy document, such as {@code policy.lives[1].birthDate}. */
    public static @Nullable PolicyColumn ofField(String field) {
        if (field.contains(AttributeColumns.PREFIX)) {
            return null;
        }
        String key = Words.of(field.substring(field.lastIndexOf('.') + 1)).joined()
                + (field.contains("lives[1]") ? "2" : "");
        return Arrays.stream(values())
                .filter(column -> column.fit(key) == Fit.EXACT)
                .findFirst()
                .orElse(null);
    }
}
