{{ earned('four_hour') }}
