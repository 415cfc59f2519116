{{ earned('ten_minute') }}
